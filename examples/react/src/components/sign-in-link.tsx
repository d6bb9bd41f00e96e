import { Link, useRoute, useRouter } from 'myriapod/react';
import type { ComponentProps } from 'react';
import * as paths from '../paths.js';

/** Leads to the sign-in page, and from there back to this one. */
export function SignInLink(props: ComponentProps<'a'>) {
  const { url } = useRoute();
  const isSigningIn = url.pathname === useRouter().url(paths.signIn);
  const next = isSigningIn ? url.searchParams.get('next') : url.pathname + url.search;
  return <Link {...props} to={paths.signIn} query={{ next }} />;
}
