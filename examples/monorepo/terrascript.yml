subprojects:
  network: network
  data: data
  app: app

# Every subproject inherits these.
terraform:
  workspace: '{{ target.name }}'
  tfVars:
    environment: '{{ target.name }}'
