export const VERSION_FILES = ['.terraform-version', '.opentofu-version'];
