export { symmetricEigen, type Eigensystem } from './symmetric-eigen.js';
