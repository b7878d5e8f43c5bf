targets:
  prod:

hooks:
  afterTerraformPlan: node require-owner.mjs
