terraform:
  tfVarsFiles: ['{{ target.name }}.tfvars']

targets:
  dev:
  prod:
