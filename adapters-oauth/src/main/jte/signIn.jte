@import dev.gatebook.oauth.authentication.page.SignInPage
@param SignInPage page
!{var style = page.form().style();}
@template.layout(title = "Sign in", style = style, content = @`
  <p class="lead">${style.say("to continue to")} <strong>${style.say(page.application())}</strong></p>
  @if(page.problem() != null)
    <p id="problem" class="alert" role="alert">${style.say(page.problem())}</p>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <label for="email">${style.say(page.usernames() ? "Email or username" : "Email")}</label>
    <input id="email" name="email" type="text" inputmode="email" autocomplete="username" autocapitalize="none"
           spellcheck="false" maxlength="320" value="${page.identifier()}" required autofocus="${page.identifier().isEmpty() && !page.isPreview()}">
    <label for="password">${style.say("Password")}</label>
    <input id="password" name="password" type="password" autocomplete="current-password" required="${page.passwordRequired()}"
           autofocus="${!page.identifier().isEmpty()}" aria-describedby="${page.problem() == null ? null : "problem"}">
    @template.captcha(style = style, widget = page.extras().captcha())
    <button type="submit">${style.say("Sign in")}</button>
    @if(page.extras().ceremony() != null)
      @template.passkey(style = style, ceremony = page.extras().ceremony(), label = "Use a passkey")
    @endif
    @template.choices(style = style, extras = page.extras())
  </form>
  <p class="links">
    <a href="${page.forgotUrl()}">${style.say("Forgot your password?")}</a>
    @if(page.signUpUrl() != null)
      <a href="${page.signUpUrl()}">${style.say("Create account")}</a>
    @endif
  </p>
`)
