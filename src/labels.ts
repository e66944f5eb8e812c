// Machine-written translations of the services' words.

import type { KnackLabels } from '../composables/internal/config'

/** Simplified Chinese */
export const zhCN: Required<KnackLabels> = {
  ok: '确定',
  cancel: '取消',
  close: '关闭',
  invalid: '输入无效',
  loading: '加载中',
  picturePreview: '图片预览',
  viewPicture: '查看图片',
  previous: '上一张',
  next: '下一张',
  zoomIn: '放大',
  zoomOut: '缩小',
  rotate: '旋转',
  pictureError: '无法加载此图片',
}

/** Japanese */
export const ja: Required<KnackLabels> = {
  ok: 'OK',
  cancel: 'キャンセル',
  close: '閉じる',
  invalid: '入力内容が正しくありません',
  loading: '読み込み中',
  picturePreview: '画像プレビュー',
  viewPicture: '画像を表示',
  previous: '前の画像',
  next: '次の画像',
  zoomIn: '拡大',
  zoomOut: '縮小',
  rotate: '回転',
  pictureError: 'この画像を読み込めませんでした',
}

/** Korean */
export const ko: Required<KnackLabels> = {
  ok: '확인',
  cancel: '취소',
  close: '닫기',
  invalid: '입력이 올바르지 않습니다',
  loading: '불러오는 중',
  picturePreview: '이미지 미리보기',
  viewPicture: '이미지 보기',
  previous: '이전 이미지',
  next: '다음 이미지',
  zoomIn: '확대',
  zoomOut: '축소',
  rotate: '회전',
  pictureError: '이미지를 불러올 수 없습니다',
}

/** Spanish */
export const es: Required<KnackLabels> = {
  ok: 'Aceptar',
  cancel: 'Cancelar',
  close: 'Cerrar',
  invalid: 'Entrada no válida',
  loading: 'Cargando',
  picturePreview: 'Vista previa de la imagen',
  viewPicture: 'Ver imagen',
  previous: 'Imagen anterior',
  next: 'Imagen siguiente',
  zoomIn: 'Acercar',
  zoomOut: 'Alejar',
  rotate: 'Girar',
  pictureError: 'No se pudo cargar esta imagen',
}

/** French */
export const fr: Required<KnackLabels> = {
  ok: 'OK',
  cancel: 'Annuler',
  close: 'Fermer',
  invalid: 'Saisie non valide',
  loading: 'Chargement',
  picturePreview: 'Aperçu de l’image',
  viewPicture: 'Voir l’image',
  previous: 'Image précédente',
  next: 'Image suivante',
  zoomIn: 'Zoom avant',
  zoomOut: 'Zoom arrière',
  rotate: 'Faire pivoter',
  pictureError: 'Impossible de charger cette image',
}

/** German */
export const de: Required<KnackLabels> = {
  ok: 'OK',
  cancel: 'Abbrechen',
  close: 'Schließen',
  invalid: 'Ungültige Eingabe',
  loading: 'Wird geladen',
  picturePreview: 'Bildvorschau',
  viewPicture: 'Bild ansehen',
  previous: 'Vorheriges Bild',
  next: 'Nächstes Bild',
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',
  rotate: 'Drehen',
  pictureError: 'Dieses Bild konnte nicht geladen werden',
}

/** Brazilian Portuguese */
export const ptBR: Required<KnackLabels> = {
  ok: 'OK',
  cancel: 'Cancelar',
  close: 'Fechar',
  invalid: 'Entrada inválida',
  loading: 'Carregando',
  picturePreview: 'Visualização da imagem',
  viewPicture: 'Ver imagem',
  previous: 'Imagem anterior',
  next: 'Próxima imagem',
  zoomIn: 'Ampliar',
  zoomOut: 'Reduzir',
  rotate: 'Girar',
  pictureError: 'Não foi possível carregar esta imagem',
}

/** Russian */
export const ru: Required<KnackLabels> = {
  ok: 'ОК',
  cancel: 'Отмена',
  close: 'Закрыть',
  invalid: 'Недопустимое значение',
  loading: 'Загрузка',
  picturePreview: 'Просмотр изображения',
  viewPicture: 'Открыть изображение',
  previous: 'Предыдущее изображение',
  next: 'Следующее изображение',
  zoomIn: 'Увеличить',
  zoomOut: 'Уменьшить',
  rotate: 'Повернуть',
  pictureError: 'Не удалось загрузить изображение',
}
