<#-- One line for each library, as hubbub.notice.Library reads it. -->
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.artifactId}|${library.version}|${library.name!library.artifactId}|${library.url!""}|<#list entry.getValue() as licence>${licence}<#sep>|</#list>
</#list>
