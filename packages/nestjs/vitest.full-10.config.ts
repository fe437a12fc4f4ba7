import { nestProject } from './test/project.js';

export default nestProject(10, 'majors/10');
