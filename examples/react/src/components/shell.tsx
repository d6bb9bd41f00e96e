import { Link, Outlet, usePending, useRouter } from 'myriapod/react';
import type { Person } from '../model.js';
import * as paths from '../paths.js';
import { UserContext } from '../user-context.js';
import { SignInLink } from './sign-in-link.js';

export function Shell({ user }: { user?: Person }) {
  const router = useRouter();
  const isLoading = usePending() !== undefined;
  return (
    <UserContext value={user}>
      <header className="masthead" data-loading={isLoading}>
        <Link to={paths.feed} className="brand">
          Understory
        </Link>
        <nav>
          <Link to={paths.newArticle}>Write</Link>
          {user ? (
            <form method="post" action={router.url(paths.signOut)}>
              <button type="submit" className="quiet">
                Sign out, {user.name}
              </button>
            </form>
          ) : (
            <SignInLink>Sign in</SignInLink>
          )}
        </nav>
      </header>
      <main>
        <Outlet />
      </main>
    </UserContext>
  );
}
