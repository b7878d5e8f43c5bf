terraform:
  tfVars:
    replicas: 1

targets:
  dev:
  prod:
    terraform:
      tfVars:
        replicas: 3
