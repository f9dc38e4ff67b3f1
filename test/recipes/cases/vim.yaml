all: {skip: interactive}
