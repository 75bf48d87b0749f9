import { route } from '@react-router/dev/routes';

export default [route('posts/:slug', 'post.jsx')];
