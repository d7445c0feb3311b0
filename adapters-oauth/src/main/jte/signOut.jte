@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.oauth.logout.SignOutPage
@param SignOutPage page
!{var style = page.form().style();}
@template.layout(title = Text.of("sign_out.title"), style = style, content = @`
  <p class="lead">${style.say("sign_out.signed_in_as")} <strong>${page.account()}</strong>. ${style.say("sign_out.stay")}</p>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit">${style.say("common.sign_out")}</button>
  </form>
`)
