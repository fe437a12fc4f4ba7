import { nestProject } from './test/project.js';

export default nestProject(11, '.');
