<script setup lang="ts">
import en from 'element-plus/es/locale/lang/en'
import zhCn from 'element-plus/es/locale/lang/zh-cn'
import { ref, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'

const { locale } = useI18n()
const isDark = ref(false)
watchEffect(() => document.documentElement.classList.toggle('dark', isDark.value))
</script>

<template>
  <el-config-provider :locale="locale === 'zh' ? zhCn : en">
    <el-space>
      <router-link to="/">Orders</router-link>
      <router-link to="/activity">Activity</router-link>
      <el-button @click="locale = 'zh'">中文</el-button>
      <el-button @click="isDark = !isDark">Dark</el-button>
    </el-space>
    <router-view />
  </el-config-provider>
</template>

<style>
body { background: var(--el-bg-color); color: var(--el-text-color-primary); font-family: sans-serif; }
</style>
