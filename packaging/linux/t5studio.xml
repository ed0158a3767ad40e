<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-t5studio-project">
    <comment>T5 Studio project</comment>
    <comment xml:lang="zh_CN">T5 Studio 工程</comment>
    <sub-class-of type="application/json"/>
    <icon name="t5studio"/>
    <glob pattern="*.t5proj"/>
  </mime-type>
</mime-info>
