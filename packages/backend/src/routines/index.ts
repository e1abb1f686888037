import { adam, type AdamArgs } from './adam.js';
import { segmentAttention, segmentAttentionGradient } from './attention.js';
import type { SegmentAttentionArgs, SegmentAttentionGradientArgs } from './attention.js';
import { batchNorm, batchNormGradient } from './batch-norm.js';
import type { BatchNormArgs, BatchNormGradientArgs } from './batch-norm.js';
import { channelMatmul, type ChannelMatmulArgs } from './channel-matmul.js';
import { checked } from './checked.js';
import { convolve, convolveKernelGradient } from './convolution.js';
import type { ConvolveArgs, KernelGradientArgs } from './convolution.js';
import { copyRows, swapAxes, type CopyRowsArgs, type SwapAxesArgs } from './copy.js';
import { covariance, covarianceGradient } from './covariance.js';
import type { CovarianceArgs, CovarianceGradientArgs } from './covariance.js';
import { binary, dropout, scaledAdd, unary, unaryGradient } from './elementwise.js';
import type {
  BinaryArgs,
  DropoutArgs,
  ScaledAddArgs,
  UnaryArgs,
  UnaryGradientArgs,
} from './elementwise.js';
import { gatedMean, gatedMeanGradient } from './gated-mean.js';
import type { GatedMeanArgs, GatedMeanGradientArgs } from './gated-mean.js';
import { groupNorm, groupNormGradient } from './group-norm.js';
import type { GroupNormArgs, GroupNormGradientArgs } from './group-norm.js';
import { longConvolve, longConvolveGradient } from './long-convolution.js';
import type { LongConvolveArgs, LongConvolveGradientArgs } from './long-convolution.js';
import { matmul, matmul64, type MatmulArgs } from './matmul.js';
import { reduce, type ReduceArgs } from './reduce.js';
import { resolventAttention, resolventAttentionGradient } from './resolvent-attention.js';
import type {
  ResolventAttentionArgs,
  ResolventAttentionGradientArgs,
} from './resolvent-attention.js';
import { layerNorm, layerNormGradient, softmax } from './row-norm.js';
import type { LayerNormArgs, LayerNormGradientArgs, SoftmaxArgs } from './row-norm.js';
import { rectifiedSum, rectifiedSumGradient, sparseMax } from './sparse-nonlinear.js';
import type {
  RectifiedSumArgs,
  RectifiedSumGradientArgs,
  SparseMaxArgs,
} from './sparse-nonlinear.js';
import { sparseSummary, sparseSummaryGradient } from './sparse-summary.js';
import type { SparseSummaryArgs, SparseSummaryGradientArgs } from './sparse-summary.js';
import { sparseDot, sparseMatmul, sparseMix } from './sparse.js';
import type { SparseDotArgs, SparseMatmulArgs, SparseMixArgs } from './sparse.js';
import { treeCell, treeCellGradient } from './tree-cell.js';
import type { TreeCellArgs, TreeCellGradientArgs } from './tree-cell.js';
import { tridiagonalResponse, tridiagonalResponseGradient } from './tridiagonal-response.js';
import type {
  TridiagonalResponseArgs,
  TridiagonalResponseGradientArgs,
} from './tridiagonal-response.js';

/**
 * The fast routines on typed arrays. Each throws on an array that is too short or an index out of
 * range. An output must not overlap an input unless its arguments' description allows it.
 */
export interface Routines {
  adam(args: AdamArgs): void;
  batchNorm(args: BatchNormArgs): void;
  batchNormGradient(args: BatchNormGradientArgs): void;
  binary(args: BinaryArgs): void;
  channelMatmul(args: ChannelMatmulArgs): void;
  convolve(args: ConvolveArgs): void;
  convolveKernelGradient(args: KernelGradientArgs): void;
  copyRows(args: CopyRowsArgs): void;
  covariance(args: CovarianceArgs): void;
  covarianceGradient(args: CovarianceGradientArgs): void;
  dropout(args: DropoutArgs): void;
  gatedMean(args: GatedMeanArgs): void;
  gatedMeanGradient(args: GatedMeanGradientArgs): void;
  groupNorm(args: GroupNormArgs): void;
  groupNormGradient(args: GroupNormGradientArgs): void;
  layerNorm(args: LayerNormArgs): void;
  layerNormGradient(args: LayerNormGradientArgs): void;
  longConvolve(args: LongConvolveArgs): void;
  longConvolveGradient(args: LongConvolveGradientArgs): void;
  matmul(args: MatmulArgs): void;
  matmul64(args: MatmulArgs<Float64Array>): void;
  rectifiedSum(args: RectifiedSumArgs): void;
  rectifiedSumGradient(args: RectifiedSumGradientArgs): void;
  reduce(args: ReduceArgs): void;
  resolventAttention(args: ResolventAttentionArgs): void;
  resolventAttentionGradient(args: ResolventAttentionGradientArgs): void;
  scaledAdd(args: ScaledAddArgs): void;
  segmentAttention(args: SegmentAttentionArgs): void;
  segmentAttentionGradient(args: SegmentAttentionGradientArgs): void;
  softmax(args: SoftmaxArgs): void;
  sparseDot(args: SparseDotArgs): void;
  sparseMatmul(args: SparseMatmulArgs): void;
  sparseMax(args: SparseMaxArgs): void;
  sparseMix(args: SparseMixArgs): void;
  sparseSummary(args: SparseSummaryArgs): void;
  sparseSummaryGradient(args: SparseSummaryGradientArgs): void;
  swapAxes(args: SwapAxesArgs): void;
  treeCell(args: TreeCellArgs): void;
  treeCellGradient(args: TreeCellGradientArgs): void;
  tridiagonalResponse(args: TridiagonalResponseArgs): void;
  tridiagonalResponseGradient(args: TridiagonalResponseGradientArgs): void;
  unary(args: UnaryArgs): void;
  unaryGradient(args: UnaryGradientArgs): void;
}

/** The routines, on whichever implementation is active. */
export const routines: Routines = {
  adam: checked(adam),
  batchNorm: checked(batchNorm),
  batchNormGradient: checked(batchNormGradient),
  binary: checked(binary),
  channelMatmul: checked(channelMatmul),
  convolve: checked(convolve),
  convolveKernelGradient: checked(convolveKernelGradient),
  copyRows: checked(copyRows),
  covariance: checked(covariance),
  covarianceGradient: checked(covarianceGradient),
  dropout: checked(dropout),
  gatedMean: checked(gatedMean),
  gatedMeanGradient: checked(gatedMeanGradient),
  groupNorm: checked(groupNorm),
  groupNormGradient: checked(groupNormGradient),
  layerNorm: checked(layerNorm),
  layerNormGradient: checked(layerNormGradient),
  longConvolve: checked(longConvolve),
  longConvolveGradient: checked(longConvolveGradient),
  matmul: checked(matmul),
  matmul64: checked(matmul64),
  rectifiedSum: checked(rectifiedSum),
  rectifiedSumGradient: checked(rectifiedSumGradient),
  reduce: checked(reduce),
  resolventAttention: checked(resolventAttention),
  resolventAttentionGradient: checked(resolventAttentionGradient),
  scaledAdd: checked(scaledAdd),
  segmentAttention: checked(segmentAttention),
  segmentAttentionGradient: checked(segmentAttentionGradient),
  softmax: checked(softmax),
  sparseDot: checked(sparseDot),
  sparseMatmul: checked(sparseMatmul),
  sparseMax: checked(sparseMax),
  sparseMix: checked(sparseMix),
  sparseSummary: checked(sparseSummary),
  sparseSummaryGradient: checked(sparseSummaryGradient),
  swapAxes: checked(swapAxes),
  treeCell: checked(treeCell),
  treeCellGradient: checked(treeCellGradient),
  tridiagonalResponse: checked(tridiagonalResponse),
  tridiagonalResponseGradient: checked(tridiagonalResponseGradient),
  unary: checked(unary),
  unaryGradient: checked(unaryGradient),
};
