<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.t5studio.T5Studio</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>T5 Studio</name>
  <summary>Design, preview and export screens for DWIN serial displays</summary>
  <summary xml:lang="zh_CN">为迪文串口屏设计、预览和导出界面</summary>
  <description>
    <p>
      Lay out screens for a DWIN T5UIC1 display, such as that of the Ender-3 V2. See what the panel
      will show, export its SD card, mirror to it over a serial port, and generate the host's code.
    </p>
    <p>It also opens, checks and emulates the sets of T5L (DGUS II) touch panels.</p>
  </description>
  <launchable type="desktop-id">t5studio.desktop</launchable>
  <provides>
    <binary>t5studio</binary>
    <binary>t5studio-cli</binary>
    <mediatype>application/x-t5studio-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
