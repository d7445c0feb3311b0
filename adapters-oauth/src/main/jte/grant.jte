@import dev.gatebook.domain.directory.scope.ScopeDefinition
@import dev.gatebook.oauth.oauth.authorization.GrantPage
@param GrantPage page
!{var look = page.form().look();}
@template.layout(title = page.userCode() == null ? "Allow access?" : "Connect this device?", look = look, content = @`
  <p class="lead"><strong>${page.question().application()}</strong> ${look.say("asks to use your account")} <strong>${page.question().account()}</strong>.</p>
  @if(page.userCode() != null)
    <p class="user-code">${page.userCode()}</p>
    <p class="hint">${look.say("Go on only if you started this yourself and your device shows the same code.")}</p>
  @endif
  <h2>${look.say("It can then")}</h2>
  <ul class="scopes">
    @for(ScopeDefinition scope : page.question().scopes())
      <li><span>${look.say(scope.description() == null ? "Use this permission" : scope.description())}</span> <code>${scope.name().value()}</code></li>
    @endfor
  </ul>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit" name="decision" value="allow">${look.say("Allow")}</button>
    <button type="submit" name="decision" value="deny" class="quiet">${look.say("Deny")}</button>
  </form>
`)
