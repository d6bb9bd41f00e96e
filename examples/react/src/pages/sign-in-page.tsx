export function SignInPage() {
  return (
    <form method="post" className="column narrow fields" data-replace>
      <h1>Sign in</h1>
      <p>
        Be <b>fern</b>, <b>rowan</b> or <b>hazel</b>. The password is <b>millipede</b>.
      </p>
      <label>
        Name
        <input name="handle" autoComplete="username" autoCapitalize="none" />
      </label>
      <label>
        Password
        <input name="password" type="password" autoComplete="current-password" />
      </label>
      <div className="actions">
        <button type="submit">Sign in</button>
      </div>
    </form>
  );
}
