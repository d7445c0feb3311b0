@import dev.gatebook.oauth.authentication.page.SignInPage
@param SignInPage page
!{var look = page.form().look();}
@template.layout(title = "Sign in", look = look, content = @`
  <p class="lead">${look.say("to continue to")} <strong>${look.say(page.application())}</strong></p>
  @if(page.problem() != null)
    <p id="problem" class="alert" role="alert">${look.say(page.problem())}</p>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <label for="email">${look.say(page.usernames() ? "Email or username" : "Email")}</label>
    <input id="email" name="email" type="text" inputmode="email" autocomplete="username" autocapitalize="none"
           spellcheck="false" maxlength="320" value="${page.identifier()}" required autofocus="${page.identifier().isEmpty() && !page.isPreview()}">
    <label for="password">${look.say("Password")}</label>
    <input id="password" name="password" type="password" autocomplete="current-password" required="${page.passwordRequired()}"
           autofocus="${!page.identifier().isEmpty()}" aria-describedby="${page.problem() == null ? null : "problem"}">
    @template.captcha(look = look, widget = page.extras().captcha())
    <button type="submit">${look.say("Sign in")}</button>
    @if(page.extras().ceremony() != null)
      @template.passkey(look = look, ceremony = page.extras().ceremony(), label = "Use a passkey")
    @endif
    @template.choices(look = look, extras = page.extras())
  </form>
  <p class="links">
    <a href="${page.forgotUrl()}">${look.say("Forgot your password?")}</a>
    @if(page.signUpUrl() != null)
      <a href="${page.signUpUrl()}">${look.say("Create account")}</a>
    @endif
  </p>
`)
