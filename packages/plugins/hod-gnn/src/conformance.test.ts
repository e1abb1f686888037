import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import plugin from './index.js';

testPlugin(plugin, { test, models: { 'hod-gnn': [{ options: { width: 16, layers: 2 } }] } });
