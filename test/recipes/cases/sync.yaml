Flush pending writes to disk: {skip: system}
