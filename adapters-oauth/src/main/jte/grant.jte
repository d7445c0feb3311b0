@import dev.gatebook.domain.directory.scope.ScopeDefinition
@import dev.gatebook.oauth.oauth.authorization.GrantPage
@param GrantPage page
!{var style = page.form().style();}
@template.layout(title = page.userCode() == null ? "Allow access?" : "Connect this device?", style = style, content = @`
  <p class="lead"><strong>${page.consentPrompt().application()}</strong> ${style.say("asks to use your account")} <strong>${page.consentPrompt().account()}</strong>.</p>
  @if(page.userCode() != null)
    <p class="user-code">${page.userCode()}</p>
    <p class="hint">${style.say("Go on only if you started this yourself and your device shows the same code.")}</p>
  @endif
  <h2>${style.say("It can then")}</h2>
  <ul class="scopes">
    @for(ScopeDefinition scope : page.consentPrompt().scopes())
      <li><span>${style.say(scope.description() == null ? "Use this permission" : scope.description())}</span> <code>${scope.name().value()}</code></li>
    @endfor
  </ul>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit" name="decision" value="allow">${style.say("Allow")}</button>
    <button type="submit" name="decision" value="deny" class="quiet">${style.say("Deny")}</button>
  </form>
`)
