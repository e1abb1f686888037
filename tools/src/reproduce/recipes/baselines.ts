import { defaultsRecipe, type Recipe } from '../recipe.js';

export const recipes: Recipe[] = [
  defaultsRecipe('gin', 'esol', 100, 'rmse', { atMost: 0.72 }),
  defaultsRecipe('gin', 'NCI1', 50, 'accuracy', { atLeast: 0.77 }),
];
