engine_version = "15"
replicas       = 2
