@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.SignInPage
@param SignInPage page
!{var style = page.form().style();}
@template.layout(title = Text.of("common.sign_in"), style = style, content = @`
  <p class="lead">${style.say("sign_in.continue_to")} <strong>${style.say(page.application())}</strong></p>
  @if(page.problem() != null)
    <p id="problem" class="alert" role="alert">${style.sentence(page.problem())}</p>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <label for="email">${style.say(page.usernames() ? Text.of("field.email_or_username") : Text.of("field.email"))}</label>
    <input id="email" name="email" type="text" inputmode="email" autocomplete="username" autocapitalize="none"
           spellcheck="false" maxlength="320" value="${page.identifier()}" required autofocus="${page.identifier().isEmpty() && !page.isPreview()}">
    <label for="password">${style.say("field.password")}</label>
    <input id="password" name="password" type="password" autocomplete="current-password" required="${page.passwordRequired()}"
           autofocus="${!page.identifier().isEmpty()}" aria-describedby="${page.problem() == null ? null : "problem"}">
    @template.captcha(style = style, widget = page.extras().captcha())
    <button type="submit">${style.say("common.sign_in")}</button>
    @if(page.extras().ceremony() != null)
      @template.passkey(style = style, ceremony = page.extras().ceremony(), label = Text.of("passkey.use"))
    @endif
    @template.choices(style = style, extras = page.extras())
  </form>
  <p class="links">
    <a href="${page.forgotUrl()}">${style.say("sign_in.forgot_password")}</a>
    @if(page.signUpUrl() != null)
      <a href="${page.signUpUrl()}">${style.say("sign_up.button")}</a>
    @endif
  </p>
`)
