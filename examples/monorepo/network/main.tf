variable "environment" {
  type = string
}

variable "cidr" {
  type = string
}

resource "terraform_data" "vpc" {
  input            = "${var.environment}-vpc"
  triggers_replace = var.cidr
}

output "subnet" {
  value = cidrsubnet(var.cidr, 8, 1)
}
