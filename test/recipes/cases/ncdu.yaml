Browse disk usage interactively: {skip: interactive}
