@import dev.gatebook.oauth.authentication.page.NoticePage
@param NoticePage page
!{var look = page.look();}
@template.layout(title = page.title(), look = look, content = @`
  <p class="lead" role="status">${look.say(page.text())}</p>
  @if(page.leadsToConsole())
    <p><a href="/console">${look.say("Console")}</a></p>
  @endif
`)
