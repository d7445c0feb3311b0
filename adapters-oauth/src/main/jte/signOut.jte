@import dev.gatebook.oauth.oauth.logout.SignOutPage
@param SignOutPage page
!{var style = page.form().style();}
@template.layout(title = "Sign out?", style = style, content = @`
  <p class="lead">${style.say("You are signed in as")} <strong>${page.account()}</strong>. ${style.say("To stay signed in, close this page.")}</p>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit">${style.say("Sign out")}</button>
  </form>
`)
