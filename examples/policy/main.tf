variable "owner" {
  type    = string
  default = "platform"
}

resource "terraform_data" "bucket" {
  input = { owner = var.owner }
}
