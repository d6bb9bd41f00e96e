export const load = ({ params }) => params.n ** 2;

export default ({ params, data }) => `${params.n}² = ${data}`;
