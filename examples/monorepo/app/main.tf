variable "environment" {
  type = string
}

variable "replicas" {
  type = number
}

module "web" {
  source   = "../modules/service"
  name     = "${var.environment}-web"
  replicas = var.replicas
}

output "service" {
  value = module.web.name
}
