@import dev.gatebook.oauth.page.SignOutPage
@param SignOutPage page
@template.layout(title = "Sign out?", brand = page.form().brand(), content = @`
  <p class="lead">You are signed in as <strong>${page.account()}</strong>. To stay signed in, close this page.</p>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit">Sign out</button>
  </form>
`)
