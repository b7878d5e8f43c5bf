variable "environment" {
  type = string
}

variable "engine_version" {
  type = string
}

variable "replicas" {
  type = number
}

resource "terraform_data" "database" {
  input            = "${var.environment}-database"
  triggers_replace = var.engine_version
}

module "pooler" {
  source   = "../modules/service"
  name     = "${var.environment}-pooler"
  replicas = var.replicas
}
