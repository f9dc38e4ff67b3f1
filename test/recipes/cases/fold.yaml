Wrap long lines at a width: {given: {width-number: '6'}, out: apple \npie}
