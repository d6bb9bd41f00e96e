import { createRouter } from 'myriapod';

const router = createRouter({ outlet: document.body });

const post = router.get('/posts/{id:int}', ({ params }) => {
  return `Post ${params.id.toFixed()}`; // id is a number
});

await router.start();
await router.navigate(post.url({ id: 42 }));
