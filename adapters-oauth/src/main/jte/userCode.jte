@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.oauth.device.UserCodePage
@param UserCodePage page
!{var style = page.form().style();}
@template.layout(title = Text.of("device.title"), style = style, content = @`
  <p class="lead">${style.say("device.lead")}</p>
  @if(page.problem() != null)
    <p id="problem" class="alert" role="alert">${style.sentence(page.problem())}</p>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <label for="user_code">${style.say("field.code")}</label>
    <input id="user_code" name="user_code" class="user-code" type="text" autocomplete="off" autocapitalize="characters"
           spellcheck="false" maxlength="32" placeholder="XXXX-XXXX" value="${page.userCode()}" required autofocus
           aria-describedby="${page.problem() == null ? null : "problem"}">
    <button type="submit">${style.say("common.continue")}</button>
  </form>
`)
