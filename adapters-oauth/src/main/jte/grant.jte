@import dev.gatebook.domain.directory.scope.BuiltInDefinitions
@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.domain.directory.scope.ScopeDefinition
@import dev.gatebook.oauth.oauth.authorization.GrantPage
@param GrantPage page
!{var style = page.form().style();}
@template.layout(title = page.userCode() == null ? Text.of("consent.title") : Text.of("consent.device_title"), style = style, content = @`
  <p class="lead"><strong>${page.consentPrompt().application()}</strong> ${style.say("consent.asks")} <strong>${page.consentPrompt().account()}</strong>.</p>
  @if(page.userCode() != null)
    <p class="user-code">${page.userCode()}</p>
    <p class="hint">${style.say("consent.device_warning")}</p>
  @endif
  <h2>${style.say("consent.scopes")}</h2>
  <ul class="scopes">
    @for(ScopeDefinition scope : page.consentPrompt().scopes())
      <li><span>${style.say(BuiltInDefinitions.textOf(scope))}</span> <code>${scope.name().value()}</code></li>
    @endfor
  </ul>
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    <button type="submit" name="decision" value="allow">${style.say("consent.allow")}</button>
    <button type="submit" name="decision" value="deny" class="quiet">${style.say("consent.deny")}</button>
  </form>
`)
