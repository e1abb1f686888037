export { gaussLegendre, type Quadrature } from './gauss-legendre.js';
export {
  sparseSymmetricEigen,
  type SparseEigenOptions,
  type SparseMatrix,
} from './sparse-eigen.js';
export { symmetricEigen, type Eigensystem } from './symmetric-eigen.js';
