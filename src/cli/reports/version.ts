import {readBuilt} from '../../system/built.ts';

export const version = () => readBuilt('version').toString();
