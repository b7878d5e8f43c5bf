engine_version = "16"
replicas       = 1
