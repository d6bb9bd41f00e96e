export default {
  title: 'Walks',
  head: [['script', { src: '/lightbox.js', defer: '' }]],
  themeConfig: { logo: '/img/banner.jpg', socialLinks: [] },
};
