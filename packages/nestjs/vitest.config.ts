import { nestProject } from './test/project.js';

export default nestProject(12, 'majors/12');
