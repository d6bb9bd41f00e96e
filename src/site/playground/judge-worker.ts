import { judge } from './judge.js';

addEventListener('message', ({ data }) => {
  postMessage('started');
  postMessage(judge(data));
});
