import { ElLoading, ElMessage } from 'element-plus'
import type { LoadingOptions, MessageHandler } from 'element-plus'

const look: LoadingOptions = { lock: true, text: 'Please wait' }
let complaint: MessageHandler | undefined

/** Sends a change to the server, under a mask. */
export async function send(path: string): Promise<boolean> {
  const mask = ElLoading.service(look)
  complaint?.close()
  try {
    const { error } = await (await fetch(`/api/${path}`)).json()
    if (error) complaint = ElMessage.error({ message: error, showClose: true, duration: 0 })
    return !error
  }
  finally {
    mask.close()
  }
}
