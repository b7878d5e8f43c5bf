variable "name" {
  type = string
}

variable "replicas" {
  type    = number
  default = 1
}

# terraform_data is built into Terraform, so this example needs no provider and no account.
resource "terraform_data" "this" {
  input = {
    name     = var.name
    replicas = var.replicas
  }
}

output "name" {
  value = var.name
}
