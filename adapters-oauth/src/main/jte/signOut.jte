@import dev.gatebook.oauth.oauth.logout.SignOutPage
@param SignOutPage page
!{var look = page.form().look();}
@template.layout(title = "Sign out?", look = look, content = @`
  <p class="lead">${look.say("You are signed in as")} <strong>${page.account()}</strong>. ${look.say("To stay signed in, close this page.")}</p>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit">${look.say("Sign out")}</button>
  </form>
`)
