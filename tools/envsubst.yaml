name: envsubst
recipes:
  - name: Fill a template with environment variables
    also: [substitute $VARS in a file, render a config from the environment, expand variables in text,
      replace placeholders with env values]
    shell: envsubst < {template-file} > {output-file}
