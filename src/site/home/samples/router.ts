import { createRouter } from 'myriapod';

const outlet = document.querySelector('main');
const router = createRouter({ outlet });

const post = router.get('/posts/{id:int}', ({ params }) => {
  return `Post ${params.id.toFixed()}`; // id is a number
});

await router.start();
await router.navigate(post.url({ id: 42 }));
