targets:
  dev:
    terraform:
      tfVars:
        cidr: 10.0.0.0/16
  prod:
    terraform:
      tfVars:
        cidr: 10.1.0.0/16
