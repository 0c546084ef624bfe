REBUS is distributed with these libraries, unmodified, in lib/. Each jar keeps the licence and notice files that it
was published with, and its sources are published beside it under the same Maven coordinates. The text of each licence
is at https://spdx.org/licenses/ under the name given here; licenses/ has those of Apache-2.0 and EPL-2.0.
ASM is copyright 2000-2011 France Telecom and its other contributors.

THIRD-PARTY-ROADS.txt lists the jars that are packed inside rebus-roads, in META-INF/graphhopper.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join(", or ")}
<#if library.url??>
  ${library.url}
</#if>
</#list>
